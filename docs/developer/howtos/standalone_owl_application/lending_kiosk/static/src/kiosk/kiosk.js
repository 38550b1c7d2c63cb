/** @odoo-module */
import { Component, onWillStart } from "@odoo/owl";
import { useService } from "@web/core/utils/hooks";

export class Kiosk extends Component {
    static template = "lending_kiosk.Kiosk";
    static props = {};

    setup() {
        const rpc = useService("rpc");
        onWillStart(async () => {
            this.items = await rpc("/lending/kiosk/items");
        });
    }
}
