// The page's own words, in English and Russian. What concerns a result is worded by the server.
const words = {
  tagline: ["Beams checked to SP 63, SP 20 and SP 16", "Расчёт балок по СП 63, СП 20 и СП 16"],
  drop: ["Drop a workbook of beams here", "Перетащите сюда книгу с балками"],
  formats: ["xlsx, xlsm, xls or CSV", "xlsx, xlsm, xls или CSV"],
  dropAgain: ["Drop the corrected workbook", "Перетащите исправленную книгу"],
  againHint: ["You will see what changed", "Вы увидите, что изменилось"],
  choose: ["Choose a file", "Выбрать файл"],
  template: ["Download the template", "Скачать шаблон"],
  sheetLanguage: ["Sheets in", "Язык расчётов"],
  asWorkbook: ["the workbook's language", "как в книге"],
  frame: ["GOST frame", "Рамка по ГОСТ"],
  step1: ["Fill in the template", "Заполните шаблон"],
  step1Text: ["A simple beam is one row: spans, section, bars and loads.", "Простая балка — одна строка: пролёты, сечение, арматура и нагрузки."],
  step2: ["Drop it on this page", "Загрузите его сюда"],
  step2Text: ["Each beam gets a verdict. A mistake is shown with its cell.", "Каждая балка получит результат. Ошибка будет указана вместе с ячейкой."],
  step3: ["Download the sheets", "Скачайте расчёты"],
  step3Text: ["A PDF for each beam and a bound volume, ready to be checked and signed.", "PDF на каждую балку и общий том — для проверки и подписи."],
  local: ["Everything is computed on this computer. Results are kept until the program is closed.", "Всё считается на этом компьютере. Результаты хранятся, пока программа не закрыта."],
  reading: ["Reading the workbook…", "Чтение книги…"],
  checking: ["Checking and printing:", "Расчёт и оформление:"],
  cancel: ["Cancel", "Отменить"],
  cancelled: ["The check was cancelled.", "Расчёт отменён."],
  oneFile: ["Drop one workbook at a time.", "Загружайте по одной книге."],
  unreachable: ["The program does not answer. Is its window still open?", "Программа не отвечает. Её окно ещё открыто?"],
  notSent: [
    "The file was not sent: it is too large or could not be read, or the program has been closed.",
    "Файл не передан: он слишком велик или не читается, либо программа закрыта.",
  ],
  zip: ["Download all (zip)", "Скачать всё (zip)"],
  volume: ["Volume", "Том"],
  table: ["Table (xlsx)", "Таблица (xlsx)"],
  changes: ["What changed since the last upload", "Что изменилось с прошлой загрузки"],
  inputs: ["Input", "Исходные данные"],
  outputs: ["Results", "Результаты"],
  problems: ["Problems in the input", "Замечания к исходным данным"],
  cell: ["Cell", "Ячейка"],
  kind: ["Kind", "Вид"],
  problem: ["Problem", "Замечание"],
  all: ["all", "все"],
  search: ["Find a mark", "Найти марку"],
  number: ["No.", "№"],
  mark: ["Mark", "Марка"],
  verdict: ["Verdict", "Результат"],
  utilization: ["Utilization", "Использование"],
  reason: ["Governing check or reason", "Определяющая проверка или причина"],
  more: ["Show more", "Показать ещё"],
  none: ["Nothing matches.", "Ничего не найдено."],
  openPdf: ["Open the PDF", "Открыть PDF"],
  close: ["Close", "Закрыть"],
  checks: ["Checks", "Проверки"],
  failures: ["Why it fails", "Почему не проходит"],
  advice: ["What would make it pass", "Что изменить, чтобы проходила"],
  notChecked: ["Not checked", "Не проверялось"],
};

export const language = () => document.documentElement.lang;

export const word = (key) => words[key][language() === "ru" ? 1 : 0];

export function setLanguage(code) {
  document.documentElement.lang = code.startsWith("ru") ? "ru" : "en";
  for (const node of document.querySelectorAll("[data-word]")) node.textContent = word(node.dataset.word);
  for (const node of document.querySelectorAll("[data-label]")) node.ariaLabel = node.placeholder = word(node.dataset.label);
  for (const node of document.querySelectorAll("[data-language]")) node.ariaPressed = node.dataset.language === language();
}
