export const CEI_MODULE_ID = "Stdlib::CEI";
