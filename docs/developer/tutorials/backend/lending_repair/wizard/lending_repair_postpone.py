from datetime import timedelta

from odoo import fields, models


class LendingRepairPostpone(models.TransientModel):
    _name = "lending.repair.postpone"
    _description = "Postpone Repairs"

    repair_ids = fields.Many2many(
        "lending.repair",
        string="Repairs",
        default=lambda self: self.env.context.get("active_ids"),
    )
    days = fields.Integer(required=True, default=7)

    def action_postpone(self):
        self.ensure_one()
        delay = timedelta(days=self.days)
        for repair in self.repair_ids:
            repair.write({
                "date_start": repair.date_start + delay,
                "date_end": repair.date_end + delay,
            })
        return {"type": "ir.actions.act_window_close"}
