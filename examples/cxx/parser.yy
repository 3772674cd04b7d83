/* Reads one expression a line, and prints its tree. */
%require "3.2"
%language "c++"
%locations
%define api.namespace {expr}
%define api.value.type variant
%define api.value.automove
%define api.token.constructor
%define parse.error detailed
%define parse.lac full
%param {location &where}

%code requires {
#include <memory>
#include <string>

struct Node {
  std::string label;
  std::unique_ptr<Node> left, right;
};
using Tree = std::unique_ptr<Node>;
}

%code provides {
#define YY_DECL expr::parser::symbol_type yylex (expr::location &where)
YY_DECL;
}

%code {
static Tree node (std::string label, Tree left = nullptr, Tree right = nullptr)
{
  return Tree (new Node {std::move (label), std::move (left), std::move (right)});
}

static std::string show (const Tree &tree)
{
  if (!tree->left)
    return tree->label;
  return "(" + tree->label + " " + show (tree->left) + " " + show (tree->right) + ")";
}
}

%token <std::string> WORD "word"
%token PLUS "+" STAR "*" OPEN "(" CLOSE ")" NEWLINE "end of line"
%nterm <Tree> sum product factor

%%

lines: %empty
     | lines sum NEWLINE   { std::cout << show ($sum) << '\n'; }
     | lines error NEWLINE { yyerrok; }

sum: product
   | sum "+" product { $$ = node ("+", $1, $3); }

product: factor
       | product "*" factor { $$ = node ("*", $1, $3); }

factor: WORD        { $$ = node ($1); }
      | "(" sum ")" { $$ = $2; }

%%

void expr::parser::error (const location &at, const std::string &message)
{
  std::cout << at << ": " << message << '\n';
}

int main ()
{
  expr::location where;
  return expr::parser (where).parse ();
}
