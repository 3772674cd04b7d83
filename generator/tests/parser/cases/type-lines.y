/* A compiler's error about a type points into the grammar.
   run:   for edit in "" "s/{no_value}/union/"; do sed "$edit" $F > g.y; $YACC -o p.c g.y; gcc -fsyntax-only p.c 2>&1 | grep "unknown type" | cut -d: -f1,2; done
   as:    bison
   unlike: bison names its own output
   gives: g.y:7 | g.y:9 | g.y:10 | g.y:9
 */
%define api.value.type {no_value}
%locations
%define api.location.type {no_place}
%token <no_member> A
%%
line: A ;
