<?xml version="1.0" encoding="utf-8"?>
<templates xml:space="preserve">
    <t t-name="lending_kiosk.Kiosk">
        <main class="container py-4">
            <h1>What can I borrow?</h1>
            <ul class="list-group">
                <li t-foreach="items" t-as="item" t-key="item.id" class="list-group-item">
                    <t t-esc="item.name"/>
                    <span t-if="item.is_out" class="badge text-bg-warning ms-2">On loan</span>
                </li>
            </ul>
        </main>
    </t>
</templates>
