/* kmyacc gives '\177' the code 63, and goyacc gives '\377' the code 65533. */
%%
s : '\177' | '\377' 'a' ;
%%
