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
  brief: ["Brief", "Кратко"],
  docx: ["Word too", "И в Word"],
  step1: ["Take your schedule, or the template", "Возьмите свою ведомость или шаблон"],
  step1Text: [
    "A simple beam is one row: spans, section, bars and loads.",
    "Простая балка — одна строка: пролёты, сечение, арматура и нагрузки.",
  ],
  step2: ["Drop it on this page", "Загрузите книгу сюда"],
  step2Text: [
    "Each beam gets a verdict. Edit its cells here, or have it designed.",
    "Каждая балка получит результат. Здесь же можно править ячейки и подбирать сечения.",
  ],
  step3: ["Download the sheets", "Скачайте расчёты"],
  step3Text: [
    "A PDF for each beam and a bound volume, ready to be checked and signed.",
    "PDF на каждую балку и общий том — для проверки и подписи.",
  ],
  local: [
    "Everything is computed on this computer. Results are kept until the program is closed.",
    "Всё считается на этом компьютере. Результаты хранятся, пока программа не закрыта.",
  ],
  opening: ["Reading the workbook…", "Чтение книги…"],
  checking: ["Checking and printing:", "Расчёт и оформление:"],
  cancel: ["Cancel", "Отменить"],
  cancelled: ["The check was cancelled.", "Расчёт отменён."],
  oneFile: ["Drop one workbook at a time.", "Загружайте по одной книге."],
  unreachable: [
    "The program does not answer. Is its window still open?",
    "Программа не отвечает. Её окно ещё открыто?",
  ],
  notSent: [
    "The file was not sent: it is too large or could not be read, or the program has been closed.",
    "Файл не передан: он слишком велик или не читается, либо программа закрыта.",
  ],
  zip: ["Download all (zip)", "Скачать всё (zip)"],
  volume: ["Volume", "Том"],
  table: ["Table (xlsx)", "Таблица (xlsx)"],
  changes: ["What changed since the last check", "Что изменилось с прошлого расчёта"],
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
  open: ["What is open", "Что не завершено"],
  conditions: ["Conditions for the drawing", "Условия для чертежа"],
  scope: ["Scope", "Объём проверки"],
  example: ["Run the example", "Рассчитать пример"],
  exampleName: ["The example", "Пример"],
  figures: ["Diagrams", "Эпюры"],
  noFigures: ["There are no diagrams: nothing was calculated.", "Эпюр нет: расчёт не выполнен."],
  pdf: ["Sheet (PDF)", "Расчёт (PDF)"],
  editHint: [
    "Type, and press Enter to recheck. A ? in the section, h, bars or stirrups asks for a design.",
    "Введите значение и нажмите Enter. Знак ? в сечении, h, арматуре или хомутах — запрос подбора.",
  ],
  addColumn: ["Another column…", "Другой столбец…"],
  value: ["Value", "Значение"],
  add: ["Add", "Добавить"],
  apply: ["Apply", "Применить"],
  undo: ["Undo the last edit", "Отменить правку"],
  isEdited: ["edited", "изменён"],
  edited: [
    "Edits: #. The verdicts are up to date; the sheets are not printed yet.",
    "Правок: #. Результаты обновлены, но расчёты ещё не оформлены.",
  ],
  otherOptions: ["The sheets were printed with other options.", "Расчёты оформлены с другими настройками."],
  dropEdits: [
    "The edits made on this page are not in that file. Drop them?",
    "Правок, сделанных на этой странице, в этом файле нет. Отказаться от них?",
  ],
  print: ["Print the sheets", "Оформить расчёты"],
  workbook: ["Edited workbook (xlsx)", "Книга с правками (xlsx)"],
  asking: [
    "Beams with a ? in a cell: #. Design fills those cells with the least steel that passes.",
    "Балок со знаком ? в ячейке: #. Подбор впишет в эти ячейки самый лёгкий вариант, который проходит.",
  ],
  design: ["Design", "Подобрать"],
  designing: ["Designing:", "Подбор:"],
  designed: ["What was designed", "Что подобрано"],
  chosen: ["Chosen", "Принято"],
  unsolved: ["no solution", "решения нет"],
  columns: ["How the columns were read", "Как прочитаны столбцы"],
  columnsTally: ["Columns: #; to look at: #", "Столбцов: #; требуют внимания: #"],
  header: ["Header", "Заголовок"],
  reading: ["Read as", "Как прочитан"],
  guessed: ["a guess", "догадка"],
  unread: ["not read", "не прочитан"],
  skipped: ["a note", "примечание"],
  correct: ["Correct", "Исправить"],
  readAs: ["Read this column as", "Читать этот столбец как"],
  asNow: ["it is read now", "сейчас"],
  asNote: ["a note, which the check passes over", "примечание, не влияющее на расчёт"],
  newHeader: ["Its header in the workbook becomes", "Его заголовок в книге станет таким"],
  unitHint: [
    "If the numbers are not in the usual unit, keep theirs after a comma: “Permanent, t/m”.",
    "Если единица не обычная, оставьте её после запятой: «Постоянная, тс/м».",
  ],
};

export const language = () => document.documentElement.lang;

export const word = (key) => words[key][language() === "ru" ? 1 : 0];

export function setLanguage(code) {
  document.documentElement.lang = code.startsWith("ru") ? "ru" : "en";
  for (const node of document.querySelectorAll("[data-word]")) node.textContent = word(node.dataset.word);
  for (const node of document.querySelectorAll("[data-label]")) {
    node.ariaLabel = node.placeholder = word(node.dataset.label);
  }
  for (const node of document.querySelectorAll("[data-language]")) {
    node.ariaPressed = node.dataset.language === language();
  }
}
