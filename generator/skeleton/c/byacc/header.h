#ifndef _@yy@_defines_h_
#define _@yy@_defines_h_
@code_requires@

@token_defines@
//@if include-interface
#define YYERRCODE 256
//@end
@code_provides@
//@if union
//@ byacc's header has no #line for the union.
@pause_lines@
//@include c/byacc/union.h
@resume_lines@
//@if !pure
extern YYSTYPE @yy@lval;
//@end
//@end
//@if locations
//@include c/byacc/location.h
extern YYLTYPE @yy@lloc;
//@end

#endif
