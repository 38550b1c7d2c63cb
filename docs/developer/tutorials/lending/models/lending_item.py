from odoo import api, fields, models


class LendingItem(models.Model):
    _name = "lending.item"
    _description = "Lendable Item"
    _order = "name"

    name = fields.Char(required=True)
    asset_code = fields.Char(copy=False, help="The code on the item's sticker.")
    loan_days = fields.Integer(string="Loan Period (Days)", default=7)
    active = fields.Boolean(default=True)

    category_id = fields.Many2one("lending.category", ondelete="restrict")
    tag_ids = fields.Many2many("lending.tag", string="Tags")
    loan_ids = fields.One2many("lending.loan", "item_id", string="Loans")

    company_id = fields.Many2one(
        "res.company", required=True, default=lambda self: self.env.company
    )
    purchase_price = fields.Float(groups="lending.lending_group_manager")

    is_out = fields.Boolean(string="On Loan", compute="_compute_is_out", store=True)

    @api.depends("loan_ids.state")
    def _compute_is_out(self):
        for item in self:
            item.is_out = "out" in item.loan_ids.mapped("state")
