export const rule = { errorsPerMinute: 5, minutesToAlarm: 3, minutesToCool: 10, minutesOfDisorder: 5 };
