//@ The functions that read the packed tables. No other file knows the layout.
//@if compact-tables
//@include common/lookup-compact.c
//@end
//@if fast-tables
//@include common/lookup-fast.c
//@end
//@if !compact-tables !fast-tables
//@include common/lookup-default.c
//@end
