/* After an error, the next is reported only once three tokens have been shifted. */
%%
list : | list item ;
item : 'a' | error 'b' ;
