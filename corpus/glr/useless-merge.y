/* bison 3.8.2 writes C that does not compile, since only a useless rule names `other`. */
%glr-parser
%%
s : 'a' ;
unused : 'b' %merge <other> ;
