using BeamReports.Core;
using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Excel.Tests.Reading;

/// <summary>Headers and notations of an engineer's own, each beside the documented form that it stands for.</summary>
public class OwnWordsTests
{
    private const string Concrete = "Марка=Б1|Пролёты=6|Материал=B25|b=300|h=500|Нижняя арматура=3Ø20|a низ=45"
        + "|Класс арматуры=A400|Хомуты=2Ø8/150|Постоянная=12";

    private const string Steel = "Марка=Б1|Пролёты=6|Материал=С245|Сечение=30Б1|Постоянная=6";

    /// <param name="own">Cells as header=value, which replace the documented ones.</param>
    /// <param name="documented">Cells that the usual beam gains or changes.</param>
    [Theory]
    [InlineData("Поз.=Б1", "Марка=Б1")]
    [InlineData("Наименование балки=Б1", "Марка=Б1")]
    [InlineData("Beam No.=Б1", "Марка=Б1")]
    [InlineData("Тип балки=Б1", "Марка=Б1")]
    [InlineData("Lрасч, м=6", "Пролёты=6")]
    [InlineData("Расч. длина l0, см=600", "Пролёты=6")]
    [InlineData("Длина балки L (мм)=6000", "Пролёты=6")]
    [InlineData("Длина=6000", "Пролёты=6")]
    [InlineData("Пролёт=6000", "Пролёты=6")]
    [InlineData("Пролёт L, м=6|Длина, мм=6300", "Пролёты=6")]
    [InlineData("Кол-во пролётов=1|Пролёт, м=6", "Пролёты=6")]
    [InlineData("Опирание=шарнирное", "")]
    [InlineData("Тип опор=шарнир-шарнир", "")]
    [InlineData("Схема=однопролётная, шарнирная", "")]
    [InlineData("Supports=Simply supported", "")]
    [InlineData("h×b, мм=500×300", "b=300|h=500")]
    [InlineData("Сечение (h x b), см=50x30", "b=300|h=500")]
    [InlineData("Сечение b×h, мм=300*500", "b=300|h=500")]
    [InlineData("Сечение=300х500(h)", "b=300|h=500")]
    [InlineData("Сечение, м=0,3х0,5", "b=300|h=500")]
    [InlineData("Габариты=300 x 500", "b=300|h=500")]
    [InlineData("Width (mm)=300|Depth (mm)=500", "b=300|h=500")]
    [InlineData("B=300|H=500", "b=300|h=500")]
    [InlineData("Тип сечения=прямоугольное", "")]
    [InlineData("Бетон=В25 W6 F150 ГОСТ 26633-2015", "Материал=B25")]
    [InlineData("Марка бетона=М350 (В25)", "Материал=B25")]
    [InlineData("Бетон=B25 (М350)", "Материал=B25")]
    [InlineData("Материал=ж/б|Класс бетона=B25", "Материал=B25")]
    [InlineData("Класс бетона по прочности на сжатие=B25", "Материал=B25")]
    [InlineData("Бетон=М300", "Материал=B20")]
    [InlineData("Рабочая=3ф20 A-III", "Нижняя арматура=3Ø20|Класс арматуры=A400")]
    [InlineData("Армирование=3Ø20-А400", "Нижняя арматура=3Ø20|Класс арматуры=A400")]
    [InlineData("Арматура (низ)=3 Ø20 (А400)", "Нижняя арматура=3Ø20|Класс арматуры=A400")]
    [InlineData("Нижн. арм.=Ø20 А400 - 3 шт.", "Нижняя арматура=3Ø20|Класс арматуры=A400")]
    [InlineData("Bottom rebar=2Ø20 A400 + 1Ø16 A400", "Нижняя арматура=2Ø20+1Ø16|Класс арматуры=A400")]
    [InlineData("Нижняя арматура, А400=3Ø20", "Нижняя арматура=3Ø20|Класс арматуры=A400")]
    [InlineData("n, шт=3|d, мм=20", "Нижняя арматура=3Ø20")]
    [InlineData("As, см²=9.42|Ø, мм=20", "Нижняя арматура=3Ø20")]
    [InlineData("Арматура=А400", "Класс арматуры=A400")]
    [InlineData("Защитный слой a, мм=35", "a низ=45")]
    [InlineData("aз, мм=35", "a низ=45")]
    [InlineData("Cover to main bars (mm)=35", "a низ=45")]
    [InlineData("Хомуты=2 ветви Ø8 ш.150", "Хомуты=2Ø8/150")]
    [InlineData("Хомуты=Ø8 А240 шаг 100/150", "Хомуты=2Ø8/150")]
    [InlineData("Хомуты=Ø8А240/150 (4 среза)", "Хомуты=4Ø8/150")]
    [InlineData("Поперечная=2ф8 А-I, шаг 150 мм", "Хомуты=2Ø8/150")]
    [InlineData("Хомуты у опор=2Ø8/100|Хомуты в пролёте=2Ø8/150", "Хомуты=2Ø8/150")]
    [InlineData("Хомуты=2Ø8|Шаг хомутов=150", "Хомуты=2Ø8/150")]
    [InlineData("dw=8|nw=2|sw=150", "Хомуты=2Ø8/150")]
    [InlineData("Stirrup dia=8|Legs=2|Stirrup spacing=150", "Хомуты=2Ø8/150")]
    public void A_concrete_beam_is_read(string own, string documented) => AssertSame(Concrete, own, documented);

    [Theory]
    [InlineData("Профиль=I 30Б1", "Сечение=30Б1")]
    [InlineData("Профиль=Двутавр 30Б1 СТО АСЧМ 20-93", "Сечение=30Б1")]
    [InlineData("№ профиля=№ 20 ГОСТ 8239-89", "Сечение=20")]
    [InlineData("Двутавр №=30", "Сечение=30")]
    [InlineData("Швеллер=20", "Сечение=20У")]
    [InlineData("Швеллер №=20П", "Сечение=20П")]
    [InlineData("Сечение=2[20П", "Сечение=2[20П")]
    [InlineData("Сечение=2 шв. 20П", "Сечение=2[20П")]
    [InlineData("Сечение=Гн. 200х100х6", "Сечение=200x100x6")]
    [InlineData("Сечение=Труба 200×100×6 ГОСТ 30245-2003", "Сечение=200x100x6")]
    [InlineData("Сечение=□200х100х6", "Сечение=200x100x6")]
    [InlineData("Вид профиля=двутавр|Номер профиля=30Б1", "Сечение=30Б1")]
    [InlineData("Сталь=Ст3", "Материал=С245")]
    [InlineData("Марка стали=09Г2С-12", "Материал=С345")]
    [InlineData("Наименование или марка металла=С255-4", "Материал=С255")]
    [InlineData("Steel=C255", "Материал=С255")]
    [InlineData("q норм=6", "Постоянная=6")]
    [InlineData("q расч, кН/м=7.2", "Постоянная=6")]
    [InlineData("qн, кН/м=6|qр, кН/м=6.6", "Постоянная=6|γf постоянной=1.1")]
    [InlineData("q, кН/м=6|γf=1.1", "Постоянная=6|γf постоянной=1.1")]
    [InlineData("Q, кН/м=6", "Постоянная=6")]
    [InlineData("Погонная нагрузка=6 кН/м", "Постоянная=6")]
    [InlineData("Равномерно распределённая нагрузка q, кН/м=6", "Постоянная=6")]
    [InlineData("Нагрузка на 1 п.м., кН=6", "Постоянная=6")]
    [InlineData("Нагрузка, кН/м.кв.=2|Ширина грузовой полосы, м=3", "Постоянная=6")]
    [InlineData("Нагрузка на перекрытие, кПа=2|Шаг, мм=3000", "Постоянная=6")]
    [InlineData("UDL (kN/m)=6", "Постоянная=6")]
    [InlineData("g=6|p=4|q=10", "Постоянная=6|Полезная=4")]
    [InlineData("g, кН/м=6|v, кН/м=4|g+v, кН/м=10", "Постоянная=6|Полезная=4")]
    [InlineData("Dead load=6|Imposed load=4|Total=10", "Постоянная=6|Полезная=4")]
    [InlineData("qпост=6|qвр=4", "Постоянная=6|Полезная=4")]
    [InlineData("Пост.=6|Врем. длит.=2|Врем. кратк.=3", "Постоянная=6|Длительная=2|Кратковременная=3")]
    [InlineData("Нагрузка с учётом собственного веса, кН/м=6", "Постоянная=6|Собственный вес=нет")]
    [InlineData("Раскрепление из плоскости, м=2", "Раскрепление=2")]
    [InlineData("Раскрепление=через 2 м", "Раскрепление=2")]
    [InlineData("Расчётная длина из плоскости lef, м=2", "Раскрепление=2")]
    [InlineData("Допустимый прогиб=1/250", "Предельный прогиб=l/250")]
    [InlineData("[f/l]=1/250", "Предельный прогиб=l/250")]
    [InlineData("L=6|Вылет консоли, м=1.5|Временная=2", "Пролёты=6+1.5|Правый конец=свободный|Полезная=2")]
    [InlineData("Отм. верха=+3,300|Масса 1 м, кг=32|Общая масса, т=1.2|Лист КМ=5|Кол. шт=4", "")]
    public void A_steel_beam_is_read(string own, string documented) => AssertSame(Steel, own, documented);

    [Theory]
    [InlineData("Вес оборудования, кг=500")]
    [InlineData("Полная нагрузка, кН/м=20")]
    [InlineData("Полная расчётная нагрузка, кН/м=9")]
    [InlineData("q=3")]
    [InlineData("P, кН=30")]
    [InlineData("Q=30")]
    [InlineData("Схема=неразрезная")]
    [InlineData("Схема=ферма")]
    [InlineData("Консоль=да")]
    [InlineData("Длина, м=9")]
    [InlineData("Тип профиля=швеллер")]
    [InlineData("Сталь=С345")]
    [InlineData("Отверстия=2Ø150")]
    public void What_is_doubtful_holds_the_beam_back(string cell)
    {
        MemberResult result = Checker.Check(Assert.Single(Read(Cells($"{Steel}|{cell}")).Entries));

        Assert.True(result.Status == Status.Error || result.Incomplete.Any(item => item.Id == OpenItem.Input));
    }

    private static void AssertSame(string usual, string own, string documented)
    {
        Dictionary<string, string> replaced = Cells(documented);
        Dictionary<string, string> twin = Cells($"{usual}|{documented}");
        Dictionary<string, string> typed = Cells(usual).Where(cell => !replaced.ContainsKey(cell.Key)).ToDictionary();
        Cells(own).ToList().ForEach(cell => typed[cell.Key] = cell.Value);

        MemberResult result = Checker.Check(Assert.Single(Read(typed).Entries));
        MemberResult expected = Checker.Check(Assert.Single(Read(twin).Entries));

        Text[] holds =
        [
            .. result.Problems.Where(problem => problem.Severity == Severity.Error).Select(problem => problem.Message),
            .. result.Incomplete.Where(item => item.Id == OpenItem.Input).Select(item => item.Message),
        ];
        Assert.True(holds.Length == 0, string.Join('\n', holds));
        Assert.Equal("Б1", result.Mark);
        Assert.Equal(Figures(expected), Figures(result));
    }

    private static (string, double)[] Figures(MemberResult result) =>
        [.. result.Checks.Select(check => (check.Id, Math.Round(check.Utilization, 6)))];

    private static Dictionary<string, string> Cells(string cells)
    {
        Dictionary<string, string> found = [];
        foreach (string[] cell in cells.Split('|', StringSplitOptions.RemoveEmptyEntries).Select(cell => cell.Split('=')))
        {
            found[cell[0]] = cell[1];
        }

        return found;
    }

    private static Workbook Read(Dictionary<string, string> cells) =>
        new ClosedXML.Excel.XLWorkbook().With("Лист1", string.Join('|', cells.Keys), string.Join('|', cells.Values)).Read();
}
