//@ What capture/log.c needs of the system. No header is included, since a grammar may use any name
//@ for a token: each function is declared under a name of ours, and constants are those that all
//@ Unix systems share.

#if defined __linux__ && !defined __ANDROID__
# define YY_ERRNO_FUNCTION "__errno_location"
#elif defined __APPLE__ || defined __FreeBSD__
# define YY_ERRNO_FUNCTION "__error"
#elif defined __ANDROID__ || defined __NetBSD__ || defined __OpenBSD__
# define YY_ERRNO_FUNCTION "__errno"
#endif
#if !defined YY_ERRNO_FUNCTION || !defined __LP64__
# error "a parser made with --capture needs 64-bit Linux, macOS or BSD"
#endif

#ifdef __APPLE__
# define YY_LIBC(yysymbol) __asm__ ("_" yysymbol)
#else
# define YY_LIBC(yysymbol) __asm__ (yysymbol)
#endif
#ifdef __cplusplus
extern "C" {
#endif
extern int *yylibc_errno (void) YY_LIBC (YY_ERRNO_FUNCTION);
extern char *yylibc_getenv (const char *) YY_LIBC ("getenv");
extern int yylibc_getpid (void) YY_LIBC ("getpid");
extern int yylibc_getrlimit (int, void *) YY_LIBC ("getrlimit");
extern void *yylibc_calloc (unsigned long, unsigned long) YY_LIBC ("calloc");
extern int yylibc_mkdir (const char *, unsigned) YY_LIBC ("mkdir");
extern char *yylibc_realpath (const char *, char *) YY_LIBC ("realpath");
extern void *yylibc_fopen (const char *, const char *) YY_LIBC ("fopen");
extern int yylibc_fseek (void *, long, int) YY_LIBC ("fseek");
extern long yylibc_ftell (void *) YY_LIBC ("ftell");
extern unsigned long yylibc_fwrite (const void *, unsigned long, unsigned long, void *)
  YY_LIBC ("fwrite");
extern int yylibc_fileno (void *) YY_LIBC ("fileno");
extern int yylibc_fclose (void *) YY_LIBC ("fclose");
extern void *yylibc_mmap (void *, unsigned long, int, int, int, long) YY_LIBC ("mmap");
#ifdef __cplusplus
}
#endif

enum
{
  YY_EEXIST = 17,
  YY_MAP_SHARED = 1,
  YY_PATH_MAX = 4096,
  YY_PROT_READ_WRITE = 3,
  YY_RLIMIT_FSIZE = 1,
  YY_SEEK_END = 2
};

/* Atomic access to a pointer or a long.  YY_SWAP says whether it held the old value.  */
#if defined __ATOMIC_ACQUIRE && !defined __TINYC__
# define YY_LOAD(yyx) __atomic_load_n (&(yyx), __ATOMIC_ACQUIRE)
# define YY_SWAP(yyx, yyold, yynew) __sync_bool_compare_and_swap (&(yyx), yyold, yynew)
#elif defined __TINYC__ && defined __x86_64__
# define YY_LOAD(yyx) (yyx)
# define YY_SWAP(yyx, yyold, yynew) yy_swap ((long *) &(yyx), (long) (yyold), (long) (yynew))
static int
yy_swap (long *yyx, long yyold, long yynew)
{
  long yyfound;
  __asm__ __volatile__ ("lock; cmpxchgq %2, (%1)"
                        : "=a" (yyfound) : "r" (yyx), "r" (yynew), "0" (yyold) : "memory");
  return yyfound == yyold;
}
#else
# error "a parser made with --capture needs GCC, Clang, or tcc on x86-64"
#endif
