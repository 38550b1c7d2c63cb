from odoo import _, api, fields, models
from odoo.exceptions import ValidationError


class LendingRepair(models.Model):
    _name = "lending.repair"
    _description = "Repair"

    name = fields.Char(string="Fault", required=True)
    description = fields.Text(help="What the borrower reported, and what you found.")
    date_start = fields.Date(string="Start", required=True, default=fields.Date.context_today)
    date_end = fields.Date(string="End", required=True, default=fields.Date.context_today)
    hours_planned = fields.Float(default=1.0)
    hours_spent = fields.Float(copy=False)
    active = fields.Boolean(default=True)

    item_id = fields.Many2one("lending.item", required=True, ondelete="cascade", index=True)
    user_id = fields.Many2one("res.users", "Responsible", default=lambda self: self.env.user)
    repairer_ids = fields.Many2many(
        "res.partner", string="Repairers", domain=[("is_repairer", "=", True)]
    )

    progress = fields.Float(compute="_compute_progress")

    _sql_constraints = [
        ("dates_in_order", "CHECK(date_start <= date_end)", "The end is before the start."),
        ("fault_unique", "UNIQUE(item_id, name, date_start)", "This repair is already recorded."),
    ]

    @api.depends("hours_planned", "hours_spent")
    def _compute_progress(self):
        for repair in self:
            planned = repair.hours_planned
            repair.progress = 100 * repair.hours_spent / planned if planned else 0

    @api.onchange("item_id")
    def _onchange_item_id(self):
        if self.item_id.is_out:
            message = _("%s must come back before work can start.", self.item_id.name)
            return {"warning": {"title": _("Item on loan"), "message": message}}

    @api.constrains("hours_spent", "repairer_ids")
    def _check_repairers(self):
        for repair in self:
            if repair.hours_spent and not repair.repairer_ids:
                raise ValidationError(_("Name a repairer before you record hours."))

    def copy(self, default=None):
        self.ensure_one()
        # The constraint counts archived repairs too.
        taken = self.with_context(active_test=False).item_id.repair_ids.mapped("name")
        name = self.name
        while name in taken:
            name = _("%s (copy)", name)
        return super().copy({"name": name, **(default or {})})
