from odoo.tests import TransactionCase, new_test_user


class LendingCase(TransactionCase):
    """A clerk, a manager, a saw, and the clerk's reservation of it."""

    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.clerk = new_test_user(cls.env, "test_clerk", "lending.lending_group_clerk")
        cls.manager = new_test_user(cls.env, "test_manager", "lending.lending_group_manager")
        cls.borrower = cls.env["res.partner"].create({"name": "Test Borrower"})
        cls.saw = cls.env["lending.item"].create({"name": "Saw", "loan_days": 3})
        cls.loan = cls.env["lending.loan"].with_user(cls.clerk).create({
            "item_id": cls.saw.id,
            "borrower_id": cls.borrower.id,
        })
