/* Whichever allocation fails, the parser returns 2, and releases every token and every block.
   run:    $YACC -o p.c $F && $CC -o p p.c && ./p
   as:     bison
   gives:  done
   unlike: bison's parser allocates at other times
 */
%glr-parser
%code top {
#include <stdio.h>
#include <stdlib.h>
static int allowed, blocks, values, left;
static void *take (size_t size) { return allowed-- > 0 ? blocks++, malloc (size) : NULL; }
static void give (void *block) { blocks--; free (block); }
#define YYMALLOC take
#define YYFREE give
#define YYINITDEPTH 2
}
%code {
int yylex (void);
void yyerror (const char *message) { (void) message; }
}
%define parse.error verbose
%destructor { values--; } 'a'
%expect-rr 2
%%
s: x 'b' %dprec 1 | y 'b' %dprec 2 ;
x: 'a' { values--; (void) $1; } | x 'a' { values--; (void) $2; } ;
y: 'a' { values--; (void) $1; } | y 'a' { values--; (void) $2; } ;
%%
int yylex (void) { return --left > 0 ? values++, 'a' : left == 0 ? 'b' : 0; }
int main (void)
{
  int limit, status = 2;
  for (limit = 0; status == 2; limit++)
    {
      allowed = limit, left = 60;
      status = yyparse ();
      if (blocks || values || status == 1)
        return printf ("%d: status %d, %d blocks, %d values\n", limit, status, blocks, values);
    }
  puts (limit > 10 ? "done" : "too few allocations");
  return 0;
}
