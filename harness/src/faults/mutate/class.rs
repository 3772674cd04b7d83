//! Faults in our own C++ class, as edits to the text of its skeleton.

use super::driver::Needs::{Nesting, NonassocError, Nothing, Recovery};
use super::driver::{DriverFault, fault};

const LOCATIONS: &str = "symbol_type yyerror_range[3];";
const OWN_LOCATION_CLASS: &str = "typedef location location_type;";
const VARIANTS: &str = "struct yyconstruct";
const UNIONS: &str = "yylhs.value = yystack_[";
const MAKES_TOKENS: &str = "symbol_type yyread (";
const DESTRUCTORS: &str = "// If the destructor throws,";
const VARIANT_DESTRUCTORS: &str = "static void yydestruct_ (";
const LAC: &str = "bool yy_lac_established_;";
const CONTEXT: &str = "class context";
const MESSAGES: &str = "symbol_kind_type yynamed[5]";
const TRACE: &str = "# define YYDEBUG 1";

#[rustfmt::skip]
pub(super) static CLASS_FAULTS: &[DriverFault] = &[
    // Recovery.
    fault(Recovery, "C++: recovery ends after two tokens", "yyerrstatus_--;", "yyerrstatus_ -= yyerrstatus_ == 2 ? 2 : 1;"),
    fault(Recovery, "C++: shifts do not count in recovery", "yyerrstatus_--;", ";"),
    fault(Recovery, "C++: an error on the third token is reported", "if (yyerrstatus_ == 0)", "if (yyerrstatus_ <= 1)"),
    fault(Recovery, "C++: a token is discarded after a shift too", "if (yyerrstatus_ == 3 &&", "if (yyerrstatus_ >= 2 &&"),
    fault(Recovery, "C++: discarding the end accepts", "YYEOF) YYABORT;", "YYEOF) YYACCEPT;"),
    fault(Recovery, "C++: recovery pops too little", "if (yystack_.size () == 1)", "if (yystack_.size () <= 3)"),
    fault(Recovery, "C++: YYERROR keeps the rule on the stack", "yystack_.yypop (yylen); yylen = 0; YY_STACK_PRINT ();", "yylen = 0; YY_STACK_PRINT ();"),
    fault(Recovery, "C++: errors are not counted", "yynerrs_++;", ""),
    fault(Recovery, "C++: yyerrok does nothing", "yyerrok (yyerrstatus_ = 0)", "yyerrok ((void) 0)"),
    fault(Nothing, "C++: yyclearin does nothing", "yyclearin (yyla.clear ())", "yyclearin ((void) 0)"),
    fault(Nothing, "C++: the scanner's error token is reported again", "YYUNDEF; goto yyrecover;", "YYUNDEF; goto yyerrlab;"),
    // Reading and looking up.
    fault(Nothing, "C++: a negative code is not the end", "if (yycode <= 0)", "if (yycode < 0) yycode = 1; if (yycode == 0)"),
    fault(Nothing, "C++: a needless lookahead is read", "if (yy_has_row (yystate)) { if (yyla.empty ())", "if (yyn > 1 || yy_has_row (yystate)) { if (yyla.empty ())"),
    fault(Nothing, "C++: a rejected input is accepted", "yyresult = 1;", "yyresult = 0;"),
    fault(NonassocError, "C++: a %nonassoc error takes the default", "if (yyaction != -1)", "if (yyaction < -1)"),
    // Exceptions.
    fault(Nothing, "C++: an action's syntax_error is not reported", "error (yyexception); YYERROR;", "YYERROR;"),
    fault(Recovery, "C++: the scanner's syntax_error ends the parse", "error (yyexception); goto yyrecover;", "error (yyexception); YYABORT;"),
    fault(Nothing, "C++: other exceptions are swallowed", "stack\\n\"); throw;", "stack\\n\"); return 1;"),
    fault(Nothing, "C++: an exception leaves the stack's values", "yydiscard_ (YY_NULLPTR, yystack_[0]);", ";").with(DESTRUCTORS),
    fault(Nothing, "C++: an exception leaves the lookahead's value", "yydiscard_ (YY_NULLPTR, yyla);", "").with(DESTRUCTORS),
    // Values.
    fault(Nothing, "C++: $$ starts as the last value", "yystack_[yylen ? yylen - 1 : 0].value", "yystack_[0].value").with(UNIONS),
    fault(Recovery, "C++: a discarded token is not destroyed", "yydiscard_ (\"Error: discarding\", yyla);", "").with(DESTRUCTORS),
    fault(Recovery, "C++: a popped value is not destroyed", "yydiscard_ (\"Error: popping\", yystack_[0]);", "").with(DESTRUCTORS),
    fault(Nothing, "C++: a variant's %destructor does not run", "yydestruct_ (this->kind (),", "if (false) yydestruct_ (this->kind (),").with(VARIANT_DESTRUCTORS),
    fault(Nothing, "C++: a variant is never destroyed", "yyvisit_<yydestroy> (this->kind (), value, value);", "").with(VARIANTS),
    fault(Nothing, "C++: a variant is destroyed twice", "as<YYT> ().~YYT ();", "as<YYT> ().~YYT (); as<YYT> ().~YYT ();").with(VARIANTS),
    fault(Nothing, "C++: what a move leaves is not destroyed", "yyother.destroy<YYT> ();", "").with(VARIANTS),
    fault(Nothing, "C++: $$ is not constructed", "yyvisit_<yyconstruct> (yyr1[yyn], yylhs.value, yylhs.value);", "").with(VARIANTS).unless_fast(),
    fault(Nothing, "C++: a made token loses its value", "value.template emplace<YYT> (YY_MOVE (yyvalue));", "value.template emplace<YYT> (); YY_USE (yyvalue);").with(MAKES_TOKENS),
    fault(Nesting, "C++: growing loses the values", "yylarger.yypush (yyold->state, *yyold);", "yyold->clear (); yylarger.yypush (yyold->state, *yyold);").with(VARIANTS),
    fault(Nesting, "C++: growing loses the values of a union", "yyduplicate (*yyold);", "yyduplicate;").with(UNIONS),
    // Locations.
    fault(Nothing, "C++: a move loses the location", "location = YY_MOVE (yyother.location);", "").with(LOCATIONS),
    fault(Nothing, "C++: an empty rule starts where the symbol before it does", "(yyspan).begin = (yyspan).end;", "(yyspan).begin = YYRHSLOC (yyrhs, 0).begin;").with(OWN_LOCATION_CLASS),
    fault(Recovery, "C++: `error` does not span what was popped", "yyerror_range[1].location = yystack_[0].location;", "").with(LOCATIONS),
    fault(Recovery, "C++: `error` does not reach the lookahead", "yyerror_range[2].location = yyla.location;", "").with(LOCATIONS),
    // Messages and traces.
    fault(Recovery, "C++: `error` is among the expected tokens", "YYerror || yytoken ==", "YYUNDEF || yytoken ==").with(CONTEXT),
    fault(Nothing, "C++: a message lists fewer tokens", "(yynamed + 1, 4)", "(yynamed + 1, 1)").with(MESSAGES),
    fault(Nothing, "C++: one trial of LAC holds for ever", "yy_lac_discard_ (\"shift\");", "").with(LAC),
    fault(Nothing, "C++: a trace shows the right side backwards", "yystack_[yylen - yyk]);", "yystack_[yyk - 1]);").with(TRACE),
];
