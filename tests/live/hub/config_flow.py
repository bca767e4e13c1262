from homeassistant.config_entries import ConfigFlow


class HubFlow(ConfigFlow, domain="hub"):
    async def async_step_user(self, user_input=None):
        return self.async_create_entry(title="Hub", data={})
