/* A name is made of letters, digits, underscores and periods, and case matters. */
%token WORD Word _2
%%
list : .item | list a.b_1 ;
.item : WORD | Word _2 ;
a.b_1 : ',' .item ;
