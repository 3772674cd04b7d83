%option noyywrap nounput noinput

%{
#include "parser.hh"
using expr::parser;
#define YY_USER_ACTION where.step (); where.columns (yyleng);
%}

%%

[ \t]+    ;
[a-z0-9]+ return parser::make_WORD (yytext, where);
"+"       return parser::make_PLUS (where);
"*"       return parser::make_STAR (where);
"("       return parser::make_OPEN (where);
")"       return parser::make_CLOSE (where);
\n        { auto token = parser::make_NEWLINE (where); where.lines (); return token; }
.         throw parser::syntax_error (where, std::string ("stray ") + yytext);
<<EOF>>   return parser::make_YYEOF (where);
