//! A small JSON writer.

use std::fmt::{self, Display, Write};

pub(crate) const VERSION: u32 = 1;

/// A value, already written out. A serialiser would double this crate's build time for every build
/// script that uses it.
pub(crate) struct Json(String);

macro_rules! object {
    ($($key:ident: $value:expr),* $(,)?) => {
        Json::object([$((stringify!($key), Json::from($value))),*])
    };
}
pub(crate) use object;

impl Json {
    pub(crate) fn array(items: impl IntoIterator<Item = impl Into<Json>>) -> Json {
        let items: Vec<_> = items.into_iter().map(|item| item.into().0).collect();
        Json(format!("[{}]", items.join(",")))
    }

    pub(crate) fn object(fields: impl IntoIterator<Item = (&'static str, Json)>) -> Json {
        let fields: Vec<_> =
            fields.into_iter().map(|(key, value)| format!("\"{key}\":{value}")).collect();
        Json(format!("{{{}}}", fields.join(",")))
    }
}

impl From<&str> for Json {
    fn from(text: &str) -> Json {
        let mut out = String::from('"');
        for c in text.chars() {
            match c {
                '"' | '\\' => out.extend(['\\', c]),
                _ if c.is_control() => _ = write!(out, "\\u{:04x}", c as u32),
                _ => out.push(c),
            }
        }
        Json(out + "\"")
    }
}

impl<T: Into<Json>> From<Option<T>> for Json {
    fn from(value: Option<T>) -> Json {
        value.map_or_else(|| Json("null".to_owned()), Into::into)
    }
}

macro_rules! plain {
    ($($type:ty),*) => {$(
        impl From<$type> for Json {
            fn from(value: $type) -> Json {
                Json(value.to_string())
            }
        }
    )*};
}
plain!(bool, u32, usize);

impl Display for Json {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.0)
    }
}
