from odoo import fields, models


class LendingItem(models.Model):
    _inherit = "lending.item"

    repair_ids = fields.One2many("lending.repair", "item_id", string="Repairs")
    service_notes = fields.Text()
