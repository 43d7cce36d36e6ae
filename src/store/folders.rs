use std::env;
use std::path::{self, Path, PathBuf};

use anyhow::{Context, Result, ensure};
use directories::ProjectDirs;

const NO_HOME: &str = "there is no home folder; set CUBETUI_HOME, or give a path";

/// Where things are kept. A folder is `None` on a system without a home, and need not exist yet.
#[derive(Clone, Debug, Default)]
pub struct Folders {
    pub tables: Option<PathBuf>,
    pub config: Option<PathBuf>,
    pub data: Option<PathBuf>,
}

impl Folders {
    /// The platform's folders, unless `CUBETUI_TABLES` or `CUBETUI_HOME` name others.
    pub fn find() -> Folders {
        let set = |name| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
        let platform = ProjectDirs::from("", "", "cubetui");
        let usual =
            |folder: fn(&ProjectDirs) -> &Path| platform.as_ref().map(|p| folder(p).to_owned());
        Folders {
            tables: set("CUBETUI_TABLES")
                .or_else(|| Some(usual(ProjectDirs::cache_dir)?.join("tables"))),
            config: set("CUBETUI_HOME").or_else(|| usual(ProjectDirs::config_dir)),
            data: set("CUBETUI_HOME").or_else(|| usual(ProjectDirs::data_dir)),
        }
    }

    pub fn config_file(&self) -> Option<PathBuf> {
        self.config.as_ref().map(|folder| folder.join("config.toml"))
    }

    pub fn saves(&self) -> Option<PathBuf> {
        self.data_file("saves").ok()
    }

    pub fn data_file(&self, name: &str) -> Result<PathBuf> {
        Ok(self.data.as_ref().context(NO_HOME)?.join(name))
    }

    /// A name with a slash or an extension is a path. Any other names a file in the saves folder.
    pub fn save_path(&self, name: &str) -> Result<PathBuf> {
        ensure!(!name.is_empty(), "the name is empty");
        if let Some(rest) = name.strip_prefix("~/") {
            Ok(env::home_dir().context("there is no home folder for ~ to name")?.join(rest))
        } else if name.contains(path::is_separator) || Path::new(name).extension().is_some() {
            Ok(PathBuf::from(name))
        } else {
            Ok(self.data_file("saves")?.join(format!("{name}.cube")))
        }
    }
}
