{
    "name": "Lending Kiosk",
    "summary": "A public screen that shows what can be borrowed",
    "version": "17.0.1.0.0",
    "category": "Services/Lending",
    "license": "Other OSI approved licence",
    "depends": ["lending", "web"],
    "data": ["views/kiosk_templates.xml"],
    "assets": {
        "lending_kiosk.assets_kiosk": [
            # Bootstrap, with the helpers and variables that it needs first.
            ("include", "web._assets_helpers"),
            "web/static/src/scss/pre_variables.scss",
            "web/static/lib/bootstrap/scss/_variables.scss",
            ("include", "web._assets_bootstrap"),
            # Owl and the web framework.
            ("include", "web._assets_core"),
            "lending_kiosk/static/src/kiosk/**/*",
        ],
    },
}
