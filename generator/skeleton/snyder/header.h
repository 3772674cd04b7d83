#ifndef YY_SNYDER_INTERFACE
#define YY_SNYDER_INTERFACE

#include <stdio.h>

/* The type of a translation element.  For pointers, define it as intptr_t.  */
#ifndef YYSTYPE
# define YYSTYPE int
#endif

/* The values of lextype:
@numbers@
*/

struct token
{
  int type;
  YYSTYPE index;
  int line;
};

/* Gives 0 if the input was accepted, even after recovery, and else 1.  */
int parse (void);

/* The program supplies these two.  gettok sets the three variables for the next token.  */
void gettok (void);
void ptoken (const struct token *, FILE *);
extern int lextype, lexline;
extern YYSTYPE lexindex;

/* For actions: the left side's value and line, those of the right side from index 1, and the
   line of the lookahead.  */
extern YYSTYPE val;
extern YYSTYPE *pv;
extern int line, *pl, lineno;

/* When not 0: trace the parser, trace its recovery, print each token, run no actions.  */
extern int debug, edebug, tflag, xflag;

/* They report an error to stderr.  Under YY_OWN_MESSAGES the program supplies them all.  */
void synerr (int /* line */);
void qprint (int /* state */);
void pcursor (void);
void tprint (const struct token *);
void delmsg (int /* line */);
void skpmsg (int /* line */);
void giveup (int /* line */);
void stkovf (int /* line */);

/* The name of the symbol that leads into a state.  */
const char *yystate_symbol (int /* state */);

#endif
