# An existing Makefile needs only: make YACC='yaccord-gen -y'
# make's own rule for .y files expects y.tab.c, which is the name that -y gives the parser.
YACC = yaccord-gen -y
YFLAGS = -Wall -Wno-yacc -Hparser.h
LEX = flex

calc: parser.o scanner.o
	$(CC) $(LDFLAGS) -o $@ parser.o scanner.o

# The scanner includes parser.h, which is written along with parser.c.
scanner.o: parser.c

clean:
	rm -f calc parser.c parser.h scanner.c *.o

.PHONY: clean
