/* A literal needs no declaration, after %prec either. lrama 0.8.0 refuses this. */
%%
s : 'a' %prec 'b' ;
%%
