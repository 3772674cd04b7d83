/* A program that does to its parser what real ones do. Each argument is one input, with a
   character for each token. `T` runs the next input in four threads. */
%{
#include <errno.h>
#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>
static jmp_buf out;
static void parse (const char *);
static int next (const char **at) { return **at ? *(*at)++ : 0; }
#define yylex(value, at) next (at)
#define yyerror(at, message) puts (message)
%}
%pure-parser
%parse-param {const char **at}
%lex-param {const char **at}
%left '+'
%left '*'
%%
input : | input statement ;
statement
  : e ';'
  | 'j' { longjmp (out, 1); }
  | 'x' { exit (3); }
  | 'k' { fflush (stdout); raise (SIGKILL); }
  | 'f' { fflush (stdout); if (fork ()) wait (NULL); }
  | 'i' { parse ("n*n;"); }
  | 'a' { YYACCEPT; }
  | 'r' { YYERROR; }
  | 'e' { printf ("errno %d, descriptor %d\n", errno, dup (0)); }
  | '[' { puts ("open"); } e ']'
  | error ';' { yyerrok; }
  ;
e : 'n' | e '+' e | e '*' e ;
%%
static void parse (const char *input)
{
  errno = 42;
  if (yyparse (&input))
    puts ("rejected");
}

static void *parse_often (void *input)
{
  int i;
  for (i = 0; i < 500; i++)
    parse ((const char *) input);
  return NULL;
}

int main (int count, char **inputs)
{
  static int at;
  pthread_t threads[4];
  int i;
  setjmp (out);
  while (++at < count)
    if (*inputs[at] != 'T')
      parse (inputs[at]);
    else
      {
        for (at++, i = 0; i < 4; i++)
          pthread_create (&threads[i], NULL, parse_often, inputs[at]);
        for (i = 0; i < 4; i++)
          pthread_join (threads[i], NULL);
      }
  return 0;
}
