//! `--html`, as chromium shows it.

use crate::browser::Browser;
use crate::support::{CORPUS, Desk, GRAMMAR};

tests![
    every_view_shows_its_data needs "chromium" "bison" "cc",
    the_keyboard_and_the_back_button_keep_the_place needs "chromium",
    a_state_is_linked_in_its_own_tools_numbering needs "chromium" "bison" "byacc",
    names_stay_text needs "chromium",
    the_scorecard_shows_its_scores_on_a_phone needs "chromium" "byacc" "cc",
    a_new_report_replaces_only_the_old_one,
    the_states_are_those_of_the_options_given,
];

/// What the page holds once it has drawn the view at `place`.
fn view(browser: &mut Browser, place: &str) -> String {
    browser.open(place);
    browser.html()
}

#[track_caller]
fn shows(page: &str, parts: &[&str]) {
    parts.iter().for_each(|part| assert!(page.contains(part), "expected `{part}` in:\n{page}"));
}

fn every_view_shows_its_data() {
    let desk = Desk::new();
    desk.broken("change grammar.y s/%left/%right/", "");
    desk.write("g/sums.y", GRAMMAR).write("g/tiny.y", "%% s : 'a' ;");
    let ran = desk.run("check g --subject ./broken --against bison --format json");
    desk.write("results.json", &ran.exits(1).stdout).run("report results.json --html out").exits(1);

    let browser = &mut Browser::new(&desk, 1280);
    let overview = view(browser, "filter=TIN");
    shows(&overview, &["checks failed", "1 of 2", "<th><a href=\"#grammar=tiny\">"]);
    assert!(!overview.contains("<th><a href=\"#grammar=sums\">"), "{overview}");
    let failures = [
        "class=\"parting\"",
        "class=\"removed\"",
        "<mark>",
        "<span>--checks</span> <span>report</span>",
    ];
    let conflict = ["aria-label=\"derivation of IF IF s ELSE s\"", "profile=bison&amp;state=5\""];
    shows(&view(browser, "grammar=sums"), &[&failures[..], &conflict].concat());
    let state = view(browser, "grammar=sums&profile=bison&state=5");
    shows(
        &state,
        &["IF s <b class=\"dot\">•</b> ELSE s", "shift, and go to <a", "lose by default"],
    );
    shows(&view(browser, "view=charts"), &["Table size", "Coverage", "100% of"]);
    bars_share_one_scale(browser);
    the_tools_are_named(browser);
    a_command_can_be_focused_and_copied(browser);
    a_phone_shows_failures_and_whole_words(browser);
}

fn bars_share_one_scale(browser: &mut Browser) {
    browser.open("view=charts");
    let widths =
        "[...document.querySelectorAll('.sizes .track .reference')].map(it => it.offsetWidth)";
    let widths = browser.value(widths);
    assert!(widths[0].as_u64().unwrap() > widths[1].as_u64().unwrap(), "{widths}");
}

fn the_tools_are_named(browser: &mut Browser) {
    browser.open("");
    shows(&browser.text(".verdict"), &["by yaccord 0.", "Compared ", " with bison 3."]);
}

fn a_command_can_be_focused_and_copied(browser: &mut Browser) {
    browser.open("grammar=sums");
    browser.value("document.querySelector('.command').focus()");
    let selected = browser.value("getSelection().toString()");
    assert!(selected.as_str().unwrap().starts_with("yaccord check "), "{selected}");
    browser.press("Tab");
    browser.press("Enter");
    browser.wait_for("document.activeElement.innerText === 'Copied'");
}

fn a_phone_shows_failures_and_whole_words(browser: &mut Browser) {
    // The words that lie on two lines. A hyphen is a fair place to break.
    const BROKEN: &str = r"(() => {
        const [broken, texts] = [[], document.createTreeWalker(document.querySelector('main'), 4)];
        while (texts.nextNode()) for (const word of texts.currentNode.data.matchAll(/\w+/g)) {
            const range = new Range();
            range.setStart(texts.currentNode, word.index);
            range.setEnd(texts.currentNode, word.index + word[0].length);
            if (new Set([...range.getClientRects()].map(it => it.top)).size > 1) broken.push(word[0]);
        }
        return broken.join(' ');
    })()";
    browser.resize(375);
    for place in ["view=charts", "grammar=sums&profile=bison&state=5", "grammar=sums", ""] {
        browser.open(place);
        assert_eq!(browser.value(BROKEN), "", "{place}");
        assert_eq!(browser.value("document.documentElement.scrollWidth <= 375"), true, "{place}");
    }
    let failed = "document.querySelector('.matrix .badge.fail').getBoundingClientRect()";
    assert_eq!(browser.value(&format!("{failed}.width > 0 && {failed}.right < 375")), true);
    browser.open("grammar=sums");
    let width = browser.value("document.querySelector('.parting td[data-tool]').offsetWidth");
    assert!(width.as_u64().unwrap() > 280, "{width}");
}

fn the_scorecard_shows_its_scores_on_a_phone() {
    let desk = Desk::new();
    desk.run("conform --subject byacc expr/ranked --html out").exits(0);
    let browser = &mut Browser::new(&desk, 375);
    browser.open("");
    browser.activate("nav a[href='scorecard.html']");
    browser.wait_for("document.querySelector('.scores')");
    let last = "document.querySelector('.score:last-child').getBoundingClientRect()";
    assert_eq!(browser.value(&format!("{last}.width > 0 && {last}.right <= 375")), true);
}

fn the_keyboard_and_the_back_button_keep_the_place() {
    let desk = Desk::new();
    let lists = (0..14)
        .map(|n| format!("s : '{0}' l{n} ; l{n} : l{n} l{n} | '{0}' ;\n", char::from(b'a' + n)));
    let long = format!("s : {};\n", "'z' ".repeat(45));
    desk.write("g/many.y", format!("%%\n{}{long}", lists.collect::<String>()));
    for n in 0..8 {
        desk.write(format!("g/{n}.y"), GRAMMAR);
    }
    let config =
        "version = 1\n[[grammar]]\npath = '[0-4].y'\nconflicts = {}\n[[grammar]]\npath = 'many.y'";
    desk.write("g/yaccord.toml", format!("{config}\nreject = ['{}']\n", "z ".repeat(45)));
    desk.run_bare("check g --against bison --checks expectations,tables --html out").exits(1);
    let browser = &mut Browser::new(&desk, 1280);
    let on_screen = |selector: &str| {
        format!(
            "(it => it && it.top >= 0 && it.top < innerHeight)(document.querySelector('{selector}')?.getBoundingClientRect())"
        )
    };

    browser.open("grammar=many");
    assert_eq!(browser.value("document.querySelectorAll('.conflict').length"), 10);
    browser.activate("main > .controls:not([hidden]) > .all");
    assert_eq!(browser.value("document.activeElement.id"), "conflict-11");
    browser.activate("#conflict-11 .places a");
    browser.wait_for("document.title.startsWith('State ')");
    let (title, state) = (browser.value("document.title"), browser.html());
    shows(&state, &["at=conflict-11\">Explained in conflict 11"]);
    browser.value("history.back()");
    browser.wait_for(&on_screen("#conflict-11"));
    assert_eq!(browser.value("document.activeElement.closest('.conflict').id"), "conflict-11");
    browser.open("grammar=many&at=conflict-13");
    browser.wait_for(&on_screen("#conflict-13"));

    browser.open("grammar=many&profile=bison&state=0");
    browser.activate("[data-key^=next]");
    for state in 1..=3 {
        browser.wait_for(&format!("document.querySelector('h1').innerText === 'State {state}'"));
        assert_ne!(browser.value("document.title"), title);
        browser.press("Enter");
    }

    browser.open("filter=7");
    browser.wait_for(&on_screen(".matrix tbody tr"));
    shows(&browser.text(".failures"), &["… 45 tokens in all"]);
    let last = browser.value("grammars.get('many').detail.automata.bison.count - 1");
    browser.open(&format!("grammar=many&profile=bison&state={last}"));
    shows(&browser.text(".path"), &["start … 'z'"]);
}

fn a_state_is_linked_in_its_own_tools_numbering() {
    let desk = Desk::new();
    desk.write("g.y", std::fs::read(format!("{CORPUS}/expr/dangling-else.y")).unwrap());
    desk.run("check g.y --subject byacc --against bison --checks tables --html out").exits(1);
    let browser = &mut Browser::new(&desk, 1280);
    browser.open("grammar=g");
    let links = "[...document.querySelectorAll('.failure a')]
        .filter(it => it.nextSibling?.data?.startsWith(' of b'))
        .map(it => [it.nextSibling.data.match(/ of (\\w+)/)[1], it.hash.match(/profile=(\\w+)/)[1]])";
    let links = browser.value(links);
    let links = links.as_array().unwrap();
    assert!(links.iter().any(|link| link[0] == "byacc"), "{}", browser.html());
    assert!(links.iter().all(|link| link[0] == link[1]), "{links:?}");
}

fn names_stay_text() {
    const NAME: &str = "<img src=x><!--{{script}}";
    let desk = Desk::new();
    let alias = "</script><img src=x>";
    let grammar = format!("%token A \"{alias}\"\n%%\ns : A | s s ;");
    desk.write(format!("g/{NAME}.y"), grammar)
        .run("check g --checks conflicts --against bison --html out");
    let page = view(&mut Browser::new(&desk, 1280), "grammar=%3Cimg+src%3Dx%3E%3C!--{{script}}");
    shows(
        &page,
        &[
            "<h1>&lt;img src=x&gt;&lt;!--{{script}}</h1>",
            "\"&lt;/script&gt;&lt;img src=x&gt;\"</text>",
        ],
    );
    // Only in the value of an attribute may it stand as it is.
    assert!(!page.contains("<img src=\"x\""), "{page}");
}

fn a_new_report_replaces_only_the_old_one() {
    let desk = Desk::new();
    let report = |grammar: &str| {
        desk.write("g.y", grammar)
            .run("check g.y --checks tables --against bison --html out")
            .exits(0);
        let files = std::fs::read_dir(desk.path("out/data")).unwrap();
        Vec::from_iter(files.map(|it| it.unwrap().file_name().into_string().unwrap()))
    };
    desk.write("out/data/mine.js", "");
    let (first, second) = (report(GRAMMAR), report("%% s : 'a' ;"));
    assert_eq!(Vec::from_iter(first.iter().filter(|it| second.contains(it))), ["mine.js"]);
    let page = desk.read("out/index.html");
    assert!(second.iter().all(|name| name == "mine.js" || page.contains(name)));
    desk.run("check g.y --checks tables --html g.y").exits(2).says("cannot make the folder g.y");
}

fn the_states_are_those_of_the_options_given() {
    let desk = Desk::new();
    let detail = |arguments: &str| {
        let check = format!("check {arguments} --against bison --checks tables --format json");
        desk.write("results.json", &desk.run_bare(&check).exits(0).stdout);
        desk.run("report results.json --html out").exits(0);
        let page = desk.read("out/index.html");
        let data = page.split_once("id=\"data\">").unwrap().1.split_once("</script>").unwrap().0;
        serde_json::from_str::<serde_json::Value>(data).unwrap()["details"][0][1].take()
    };
    desk.write("g.y", "%%\ns : x x | s s ;\nx : 'a' x | 'b' ;\n");
    desk.write("h.y", "%%\ns : x x ;\nx : 'a' x | 'b' ;\n");
    assert_eq!(detail("h.y")["automata"]["bison"]["count"], 8);
    assert_eq!(detail("h.y -Dlr.type=canonical-lr")["automata"]["bison"]["count"], 11);
    assert!(detail("g.y -Dlr.type=canonical-lr")["explanation"].is_string());
    desk.write("old.y", std::fs::read(format!("{CORPUS}/snyder/layered.y")).unwrap());
    assert!(detail("old.y --dialect snyder")["automata"]["bison"].is_object());
}
