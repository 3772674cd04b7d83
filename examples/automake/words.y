/* Counts the words of the standard input. */
%{
#include <ctype.h>
#include <stdio.h>
int yylex(void);
void yyerror(const char *message);
%}
%token WORD
%%
text  : words       { printf("%d\n", $1); } ;
words :             { $$ = 0; }
      | words WORD  { $$ = $1 + 1; }
      ;
%%
int yylex(void)
{
  int c;
  while (isspace(c = getchar())) {}
  if (c == EOF) return 0;
  while ((c = getchar()) != EOF && !isspace(c)) {}
  return WORD;
}

void yyerror(const char *message) { fprintf(stderr, "%s\n", message); }

int main(void) { return yyparse(); }
