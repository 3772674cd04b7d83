//! Drives Chromium through its DevTools protocol, on a pair of pipes.

use std::io::{BufRead, BufReader, Write};
use std::os::unix::fs::MetadataExt;
use std::process::{Child, ChildStdout, Stdio};

use serde_json::{Value, json};

use crate::support::Desk;

pub(crate) struct Browser {
    chromium: Child,
    replies: BufReader<ChildStdout>,
    session: Value,
    page: String,
    calls: u64,
}

impl Browser {
    /// For the report in the desk's `out`.
    pub(crate) fn new(desk: &Desk, width: u32) -> Self {
        let mut command = desk.program("sh");
        command.args(["-c", "exec chromium \"$@\" 3<&0 4>&1 >&2", "sh", "--remote-debugging-pipe"]);
        command.args(["--headless", "--disable-gpu", "--disable-quic", "--no-first-run"]);
        command.args(["--disable-background-networking", "--disable-component-update"]);
        command
            .arg("--disable-sync")
            .arg(format!("--user-data-dir={}", desk.beside("profile").display()));
        // Its sandbox does not start for root.
        command.args((desk.path("").metadata().unwrap().uid() == 0).then_some("--no-sandbox"));
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null());
        let mut chromium = command.spawn().unwrap();
        let replies = BufReader::new(chromium.stdout.take().unwrap());
        let page = format!("file://{}", desk.path("out/index.html").display());
        let mut browser = Self { chromium, replies, session: Value::Null, page, calls: 0 };
        let target = browser.call("Target.createTarget", json!({"url": "about:blank"}));
        let attach = json!({"targetId": target["targetId"], "flatten": true});
        browser.session = browser.call("Target.attachToTarget", attach)["sessionId"].take();
        browser.call("Emulation.setFocusEmulationEnabled", json!({"enabled": true}));
        browser.resize(width);
        browser
    }

    pub(crate) fn resize(&mut self, width: u32) {
        let screen =
            json!({"width": width, "height": 700, "deviceScaleFactor": 1, "mobile": false});
        self.call("Emulation.setDeviceMetricsOverride", screen);
    }

    /// Loads the page afresh, as a link from elsewhere does.
    pub(crate) fn open(&mut self, place: &str) {
        self.call("Page.navigate", json!({"url": "about:blank"}));
        self.wait_for("location.href === 'about:blank'");
        self.call("Page.navigate", json!({"url": format!("{}#{place}", self.page)}));
        self.wait_for("document.querySelector('main h1')");
    }

    pub(crate) fn value(&mut self, script: &str) -> Value {
        let request = json!({"expression": script, "returnByValue": true, "awaitPromise": true});
        let mut reply = self.call("Runtime.evaluate", request);
        assert!(reply["exceptionDetails"].is_null(), "{script}: {reply}");
        reply["result"]["value"].take()
    }

    /// The text that is visible in the first element that matches.
    pub(crate) fn text(&mut self, selector: &str) -> String {
        let text = self.value(&format!("document.querySelector({}).innerText", json!(selector)));
        text.as_str().unwrap().to_owned()
    }

    pub(crate) fn html(&mut self) -> String {
        self.value("document.querySelector('main').innerHTML").as_str().unwrap().to_owned()
    }

    #[track_caller]
    pub(crate) fn wait_for(&mut self, condition: &str) {
        for _ in 0..3000 {
            if self.value(&format!("Boolean({condition})")) == true {
                return;
            }
            std::thread::sleep(std::time::Duration::from_millis(10));
        }
        panic!("the page never had `{condition}`:\n{}", self.html());
    }

    /// Gives the first element that matches the focus, and presses Enter.
    pub(crate) fn activate(&mut self, selector: &str) {
        self.value(&format!("document.querySelector({}).focus()", json!(selector)));
        self.press("Enter");
    }

    /// `Enter` or `Tab`.
    pub(crate) fn press(&mut self, key: &str) {
        let (code, text) = if key == "Enter" { (13, "\r") } else { (9, "") };
        for kind in ["keyDown", "keyUp"] {
            let event =
                json!({"type": kind, "key": key, "windowsVirtualKeyCode": code, "text": text});
            self.call("Input.dispatchKeyEvent", event);
        }
    }

    fn call(&mut self, method: &str, parameters: Value) -> Value {
        self.calls += 1;
        let mut request = json!({"id": self.calls, "method": method, "params": parameters});
        if !self.session.is_null() {
            request["sessionId"] = self.session.clone();
        }
        write!(self.chromium.stdin.as_ref().unwrap(), "{request}\0").unwrap();
        loop {
            let mut bytes = Vec::new();
            self.replies.read_until(0, &mut bytes).unwrap();
            assert_eq!(bytes.pop(), Some(0), "chromium has ended");
            let mut reply: Value = serde_json::from_slice(&bytes).unwrap();
            // A script that a navigation cut short has no result, and is asked again.
            if reply["id"] == self.calls {
                return reply["result"].take();
            }
        }
    }
}

impl Drop for Browser {
    fn drop(&mut self) {
        // It ends when its pipe is closed.
        drop(self.chromium.stdin.take());
        let _ = self.chromium.wait();
    }
}
