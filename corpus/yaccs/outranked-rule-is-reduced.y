/* The shift of 'x' outranks low, and high outranks the shift: "a x" is high 'x'.
   lrama 0.8.0 reduces to low. */
%left LOW
%left 'x'
%left HIGH
%%
s : low 'x' | high 'x' | 'a' 'x' 'y' ;
low : 'a' %prec LOW ;
high : 'a' %prec HIGH ;
%%
