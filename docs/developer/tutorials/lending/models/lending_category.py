from odoo import fields, models


class LendingCategory(models.Model):
    _name = "lending.category"
    _description = "Item Category"
    _order = "name"

    name = fields.Char(required=True)
