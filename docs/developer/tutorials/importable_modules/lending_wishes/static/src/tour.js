/** @odoo-module */
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { session } from "@web/session";

const TOUR = "lending_wishes_tour";

registry.category("web_tour.tours").add(TOUR, {
    url: "/web",
    sequence: 1,
    steps: () => [
        {
            edition: "community",
            trigger: ".o_navbar_apps_menu button",
            content: _t("Open the list of apps."),
            position: "bottom",
        },
        {
            trigger: ".o_app[data-menu-xmlid='lending_wishes.wish_menu_root']",
            content: _t("Suggest the next thing that the desk should lend."),
            position: "right",
        },
    ],
});

// In a database with demo data, Odoo starts no tour by itself.
registry.category("services").add("lending_wishes.demo_tour", {
    dependencies: ["tour_service"],
    start(env, { tour_service }) {
        if (session.tour_disable && !session.web_tours.includes(TOUR)) {
            tour_service.startTour(TOUR, { mode: "manual", redirect: false });
        }
    },
});
