note

	description: "The tokens of a grammar, for its scanner and its parser to inherit"
	generator: "yaccord-gen @version@"

deferred class @tokens_class@

inherit

	YY_PARSER_TOKENS

//@include eiffel/tokens.e

end
