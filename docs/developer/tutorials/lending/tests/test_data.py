from psycopg2.errors import ForeignKeyViolation

from odoo.tests import tagged
from odoo.tools import mute_logger

from .common import LendingCase


@tagged("post_install", "-at_install")
class TestData(LendingCase):
    def test_categories_and_tags_need_no_demo_data(self):
        self.assertEqual(self.env.ref("lending.category_tool").name, "Power tools")
        self.assertEqual(self.env.ref("lending.tag_fragile").name, "Fragile")

    @mute_logger("odoo.sql_db")
    def test_a_category_in_use_cannot_be_deleted(self):
        self.saw.category_id = self.env.ref("lending.category_tool")
        with self.assertRaises(ForeignKeyViolation):
            self.saw.category_id.unlink()
