-- A state that shifts `error` has no default reduction. geyacc's report then omits its reductions.
%%
s: a 'x' | b 'x' | b 'y' | c error | 'z' error ;
a: 'z' ;
b: 'z' ;
c: 'z' ;
