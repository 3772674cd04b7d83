/* A named token may have a number below 256, where no literal has it. */
%token ONE 1 LETTER 65 LAST 255
%%
s : ONE | s LETTER | s LAST 'B' ;
