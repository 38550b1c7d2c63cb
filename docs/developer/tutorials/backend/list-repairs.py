"""Prints the repairs of a local Odoo server, over XML-RPC."""
from getpass import getpass
from xmlrpc.client import ServerProxy

URL, DATABASE, LOGIN = "http://localhost:8069", "lending", "admin"

password = getpass()
uid = ServerProxy(f"{URL}/xmlrpc/2/common").authenticate(DATABASE, LOGIN, password, {})
if not uid:
    raise SystemExit("Wrong login or password.")

repairs = ServerProxy(f"{URL}/xmlrpc/2/object").execute_kw(
    DATABASE, uid, password,
    "lending.repair", "search_read", [[]], {"fields": ["name", "date_end"]},
)
for repair in repairs:
    print(repair["date_end"], repair["name"])
