/* What parser.e and the root class call. */
int yye_choice(void);
void yye_run(volatile void *parser, void *routine);
int yye_read(void);
unsigned yye_value(void);
void yye_show(unsigned value);
void yye_operand(unsigned value);
unsigned yye_reduce(int action);
void yye_error(int kind, int detail);
int yye_steer(int written, int recovering, int errors);
