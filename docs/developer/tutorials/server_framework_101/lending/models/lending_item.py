from odoo import fields, models


class LendingItem(models.Model):
    _name = "lending.item"
    _description = "Lendable Item"
    _order = "name"

    name = fields.Char(required=True)
    asset_code = fields.Char(copy=False, help="The code on the item's sticker.")
    loan_days = fields.Integer(string="Loan Period (Days)", default=7)
    active = fields.Boolean(default=True)
