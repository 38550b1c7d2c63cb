/** @odoo-module */
import { whenReady } from "@odoo/owl";
import { mountComponent } from "@web/env";
import { Kiosk } from "./kiosk";

whenReady(() => mountComponent(Kiosk, document.body));
