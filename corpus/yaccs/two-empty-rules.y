/* lrama 0.8.0 crashes in compute_yydefact. */
%%
s : | ;
%%
