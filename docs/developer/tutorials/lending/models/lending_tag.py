from odoo import fields, models


class LendingTag(models.Model):
    _name = "lending.tag"
    _description = "Item Tag"
    _order = "name"

    name = fields.Char(required=True)
