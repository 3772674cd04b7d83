/* The least that POSIX says a yacc must hold: 126 tokens, 200 nonterminals, 300 rules and 600
   states. */
%token T0 T1 T2 T3 T4 T5 T6 T7 T8 T9 T10 T11 T12 T13 T14 T15 T16 T17 T18 T19 T20 T21 T22 T23
%token T24 T25 T26 T27 T28 T29 T30 T31 T32 T33 T34 T35 T36 T37 T38 T39 T40 T41 T42 T43 T44
%token T45 T46 T47 T48 T49 T50 T51 T52 T53 T54 T55 T56 T57 T58 T59 T60 T61 T62 T63 T64 T65
%token T66 T67 T68 T69 T70 T71 T72 T73 T74 T75 T76 T77 T78 T79 T80 T81 T82 T83 T84 T85 T86
%token T87 T88 T89 T90 T91 T92 T93 T94 T95 T96 T97 T98 T99 T100 T101 T102 T103 T104 T105
%token T106 T107 T108 T109 T110 T111 T112 T113 T114 T115 T116 T117 T118 T119 T120 T121 T122
%token T123
%%
s : T0 a0 | T1 a1 | T2 a2 | T3 a3 | T4 a4 | T5 a5 | T6 a6 | T7 a7 | T8 a8 | T9 a9 | T10 a10 |
  T11 a11 | T12 a12 | T13 a13 | T14 a14 | T15 a15 | T16 a16 | T17 a17 | T18 a18 | T19 a19 |
  T20 a20 | T21 a21 | T22 a22 | T23 a23 | T24 a24 | T25 a25 | T26 a26 | T27 a27 | T28 a28 |
  T29 a29 | T30 a30 | T31 a31 | T32 a32 | T33 a33 | T34 a34 | T35 a35 | T36 a36 | T37 a37 |
  T38 a38 | T39 a39 | T40 a40 | T41 a41 | T42 a42 | T43 a43 | T44 a44 | T45 a45 | T46 a46 |
  T47 a47 | T48 a48 | T49 a49 | T50 a50 | T51 a51 | T52 a52 | T53 a53 | T54 a54 | T55 a55 |
  T56 a56 | T57 a57 | T58 a58 | T59 a59 | T60 a60 | T61 a61 | T62 a62 | T63 a63 | T64 a64 |
  T65 a65 | T66 a66 | T67 a67 | T68 a68 | T69 a69 | T70 a70 | T71 a71 | T72 a72 | T73 a73 |
  T74 a74 | T75 a75 | T76 a76 | T77 a77 | T78 a78 | T79 a79 | T80 a80 | T81 a81 | T82 a82 |
  T83 a83 | T84 a84 | T85 a85 | T86 a86 | T87 a87 | T88 a88 | T89 a89 | T90 a90 | T91 a91 |
  T92 a92 | T93 a93 | T94 a94 | T95 a95 | T96 a96 | T97 a97 | T98 a98 ;
a0 : T99 b0 ; b0 : T3 T5 c ;
a1 : T100 b1 ; b1 : T10 T5 c ;
a2 : T101 b2 ; b2 : T17 T5 ;
a3 : T102 b3 ; b3 : T24 T5 ;
a4 : T103 b4 ; b4 : T31 T5 ;
a5 : T104 b5 ; b5 : T38 T5 ;
a6 : T105 b6 ; b6 : T45 T5 ;
a7 : T106 b7 ; b7 : T52 T5 ;
a8 : T107 b8 ; b8 : T59 T5 ;
a9 : T108 b9 ; b9 : T66 T5 ;
a10 : T109 b10 ; b10 : T73 T5 ;
a11 : T110 b11 ; b11 : T80 T5 ;
a12 : T111 b12 ; b12 : T87 T5 ;
a13 : T112 b13 ; b13 : T94 T5 ;
a14 : T113 b14 ; b14 : T101 T5 ;
a15 : T114 b15 ; b15 : T108 T5 ;
a16 : T115 b16 ; b16 : T115 T5 ;
a17 : T116 b17 ; b17 : T122 T5 ;
a18 : T117 b18 ; b18 : T6 T5 ;
a19 : T118 b19 ; b19 : T13 T5 ;
a20 : T119 b20 ; b20 : T20 T5 ;
a21 : T120 b21 ; b21 : T27 T5 ;
a22 : T121 b22 ; b22 : T34 T5 ;
a23 : T122 b23 ; b23 : T41 T5 ;
a24 : T123 b24 ; b24 : T48 T5 ;
a25 : T99 b25 ; b25 : T55 T5 ;
a26 : T100 b26 ; b26 : T62 T5 ;
a27 : T101 b27 ; b27 : T69 T5 ;
a28 : T102 b28 ; b28 : T76 T5 ;
a29 : T103 b29 ; b29 : T83 T5 ;
a30 : T104 b30 ; b30 : T90 T5 ;
a31 : T105 b31 ; b31 : T97 T5 ;
a32 : T106 b32 ; b32 : T104 T5 ;
a33 : T107 b33 ; b33 : T111 T5 ;
a34 : T108 b34 ; b34 : T118 T5 ;
a35 : T109 b35 ; b35 : T2 T5 ;
a36 : T110 b36 ; b36 : T9 T5 ;
a37 : T111 b37 ; b37 : T16 T5 ;
a38 : T112 b38 ; b38 : T23 T5 ;
a39 : T113 b39 ; b39 : T30 T5 ;
a40 : T114 b40 ; b40 : T37 T5 ;
a41 : T115 b41 ; b41 : T44 T5 ;
a42 : T116 b42 ; b42 : T51 T5 ;
a43 : T117 b43 ; b43 : T58 T5 ;
a44 : T118 b44 ; b44 : T65 T5 ;
a45 : T119 b45 ; b45 : T72 T5 ;
a46 : T120 b46 ; b46 : T79 T5 ;
a47 : T121 b47 ; b47 : T86 T5 ;
a48 : T122 b48 ; b48 : T93 T5 ;
a49 : T123 b49 ; b49 : T100 T5 ;
a50 : T99 b50 ; b50 : T107 T5 ;
a51 : T100 b51 ; b51 : T114 T5 ;
a52 : T101 b52 ; b52 : T121 T5 ;
a53 : T102 b53 ; b53 : T5 T5 ;
a54 : T103 b54 ; b54 : T12 T5 ;
a55 : T104 b55 ; b55 : T19 T5 ;
a56 : T105 b56 ; b56 : T26 T5 ;
a57 : T106 b57 ; b57 : T33 T5 ;
a58 : T107 b58 ; b58 : T40 T5 ;
a59 : T108 b59 ; b59 : T47 T5 ;
a60 : T109 b60 ; b60 : T54 T5 ;
a61 : T110 b61 ; b61 : T61 T5 ;
a62 : T111 b62 ; b62 : T68 T5 ;
a63 : T112 b63 ; b63 : T75 T5 ;
a64 : T113 b64 ; b64 : T82 T5 ;
a65 : T114 b65 ; b65 : T89 T5 ;
a66 : T115 b66 ; b66 : T96 T5 ;
a67 : T116 b67 ; b67 : T103 T5 ;
a68 : T117 b68 ; b68 : T110 T5 ;
a69 : T118 b69 ; b69 : T117 T5 ;
a70 : T119 b70 ; b70 : T1 T5 ;
a71 : T120 b71 ; b71 : T8 T5 ;
a72 : T121 b72 ; b72 : T15 T5 ;
a73 : T122 b73 ; b73 : T22 T5 ;
a74 : T123 b74 ; b74 : T29 T5 ;
a75 : T99 b75 ; b75 : T36 T5 ;
a76 : T100 b76 ; b76 : T43 T5 ;
a77 : T101 b77 ; b77 : T50 T5 ;
a78 : T102 b78 ; b78 : T57 T5 ;
a79 : T103 b79 ; b79 : T64 T5 ;
a80 : T104 b80 ; b80 : T71 T5 ;
a81 : T105 b81 ; b81 : T78 T5 ;
a82 : T106 b82 ; b82 : T85 T5 ;
a83 : T107 b83 ; b83 : T92 T5 ;
a84 : T108 b84 ; b84 : T99 T5 ;
a85 : T109 b85 ; b85 : T106 T5 ;
a86 : T110 b86 ; b86 : T113 T5 ;
a87 : T111 b87 ; b87 : T120 T5 ;
a88 : T112 b88 ; b88 : T4 T5 ;
a89 : T113 b89 ; b89 : T11 T5 ;
a90 : T114 b90 ; b90 : T18 T5 ;
a91 : T115 b91 ; b91 : T25 T5 ;
a92 : T116 b92 ; b92 : T32 T5 ;
a93 : T117 b93 ; b93 : T39 T5 ;
a94 : T118 b94 ; b94 : T46 T5 ;
a95 : T119 b95 ; b95 : T53 T5 ;
a96 : T120 b96 ; b96 : T60 T5 ;
a97 : T121 b97 ; b97 : T67 T5 ;
a98 : T122 b98 ; b98 : T74 T5 ;
c : T0 | T1 T2 T3 | T4 ;
