/** @odoo-module */
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";

registry.category("web_tour.tours").add("lending_wishes_tour", {
    url: "/web",
    steps: () => [
        {
            trigger: ".o_app[data-menu-xmlid='lending_wishes.wish_menu_root']",
            content: _t("Suggest the next thing that the desk should lend."),
            position: "bottom",
        },
    ],
});
