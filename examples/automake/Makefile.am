AM_YFLAGS = -d
bin_PROGRAMS = words
words_SOURCES = words.y
