using BeamReports.Core;
using BeamReports.Core.Model;

namespace BeamReports.Excel.Tests.Reading;

public class ColumnTests
{
    [Theory]
    [InlineData(
        "Mark|Note|Spans|Left end|Right end|Material|Section|b|h|h end|bf top|hf top|bf bottom|hf bottom|Wall|Bottom bars|Top bars|a bottom|a top|Rebar|Stirrups|Stirrup rebar"
        + "|Permanent|Long-term|Short-term|Permanent factor|Long-term factor|Short-term factor|Self-weight|Pattern|Humidity|Room height|Limit|Camber|Method|Foundation"
        + "|E|I|W|R|Prestress force|Prestress distance|I tee",
        "fixed|free|B30|box", "no|no", "simplified", Language.English)]
    [InlineData(
        "Марка|Примечание|Пролёты|Левый конец|Правый конец|Материал|Сечение|b|h|h кон|bf верх|hf верх|bf низ|hf низ|Стенка|Нижняя арматура|Верхняя арматура|a низ|a верх|Класс арматуры|Хомуты|Класс хомутов"
        + "|Постоянная|Длительная|Кратковременная|γf постоянной|γf длительной|γf кратковременной|Собственный вес|Невыгодное загружение|Влажность|Высота помещения|Предельный прогиб|Строительный подъём|Метод|Основание"
        + "|E|I|W|R|Сила преднапряжения|Расстояние до силы|I тавра",
        "заделка|свободный|В30|короб", "нет|нет", "упрощённый", Language.Russian)]
    public void Every_column_of_a_beam_goes_to_its_value_in_its_default_unit(string header, string kind, string flags, string method, Language language)
    {
        Workbook workbook = Book(header, $"Б-1|roof|6+1,5|{kind}|300|500|600|900|80|400|90|70|2Ø25+1Ø20|2Ø12|50|35|A500|2Ø8/150|A400|10|3|4|1.1|1.2|1.4|{flags}|80|7.5|1/250|15|{method}|6750|30000|7080|472|240|30|2|3540").Read();
        Beam beam = Assert.Single(workbook.Clean());

        Assert.Equal(language, workbook.Language);
        Assert.Equal([6000.0, 1500], beam.Spans);
        Assert.Equal(
            new Beam
            {
                Mark = "Б-1",
                Note = "roof",
                Spans = beam.Spans,
                Origin = beam.Origin,
                LeftEnd = EndCondition.Fixed,
                RightEnd = EndCondition.Free,
                Concrete = ConcreteClass.Named("B30"),
                IsBox = true,
                Rebar = RebarClass.Named("A500"),
                StirrupRebar = RebarClass.Named("A400"),
                Section = new Section
                {
                    Width = 300,
                    Height = 500,
                    EndHeight = 600,
                    TopFlangeWidth = 900,
                    TopFlangeThickness = 80,
                    BottomFlangeWidth = 400,
                    BottomFlangeThickness = 90,
                    Wall = 70,
                    BottomBars = new Bars([new(2, 25), new(1, 20)]),
                    TopBars = Bars.Of(2, 12),
                    BottomBarOffset = 50,
                    TopBarOffset = 35,
                    Stirrups = new Stirrups(2, 8, 150),
                    Inertia = 7080e4,
                    SectionModulus = 472e3,
                },
                Permanent = 10,
                LongTerm = 3,
                ShortTerm = 4,
                PermanentFactor = 1.1,
                LongTermFactor = 1.2,
                ShortTermFactor = 1.4,
                SelfWeight = false,
                Pattern = false,
                Humidity = 80,
                RoomHeight = 7500,
                Limit = DeflectionLimit.SpanOver(250),
                Camber = 15,
                Method = DeflectionMethod.Simplified,
                Foundation = 6.75,
                ElasticModulus = 30_000,
                Strength = 240,
                PrestressForce = 30_000,
                PrestressDistance = 2000,
                TeeInertia = 3540e4,
            },
            beam);
    }

    [Fact]
    public void Loads_joints_and_segments_join_their_beam_in_the_units_of_their_types()
    {
        Beam beam = Book(RussianHeader, Usual())
            .With("нагрузки", "Марка|Вид|Тип|Значение|Значение кон|x|x кон|γf|ψ", "B-1|снеговая|распределённая|2|5|1|3|1.5|0.9", "B-1|полезная|сила|12||2", "B-1|long|moment|-7||1")
            .With("УЗЛЫ", "Марка|x|Тип|Значение", "B-1|1|шарнир", "B-1|2|упругая опора|500", "B-1|0|упругое защемление|30", "B-1|4.2|осадка|12")
            .With("Участки", "Марка|x|x кон|h|Нижняя арматура|Хомуты|Основание", "B-1|0|1|450|нет|0|0").OnlyBeam();

        Assert.Equal(
            [
                new Load(LoadCase.Snow, LoadType.Distributed, 2) { EndValue = 5, X = 1000, EndX = 3000, LoadFactor = 1.5, CombinationFactor = 0.9 },
                new Load(LoadCase.Live, LoadType.Force, 12_000) { X = 2000 }, new Load(LoadCase.LongTerm, LoadType.Moment, -7e6) { X = 1000 },
            ],
            beam.Loads.Select(load => load with { Origin = null }));
        Assert.Equal(
            [new(JointType.Hinge, 1000, 0), new(JointType.Spring, 2000, 500), new(JointType.RotationalSpring, 0, 30e6), new Joint(JointType.Settlement, 4200, 12)],
            beam.Joints.Select(joint => joint with { Origin = null }));
        Assert.Equal(
            new Segment(0, 1000) { Section = new() { Height = 450, BottomBars = Bars.None, Stirrups = Stirrups.None }, Foundation = 0 },
            Assert.Single(beam.Segments) with { Origin = null });
    }

    [Fact]
    public void Torsion_rows_follow_the_beams_wherever_their_sheet_stands()
    {
        Workbook workbook = new ClosedXML.Excel.XLWorkbook()
            .With(
                "Torsion", "Mark|Shape|b|h|Wall|Top wall|Crack spacing|Torque|Material|E|Length|Twist limit|Uncracked depth|D factor|GIt factor|GA factor|EF factor",
                "T|triangle|500|600|60|70|400|10|B25|28000|3|0.01|120|0.3|0.4|0.5|0.6")
            .With("Beams", Header, Usual()).Read();

        Assert.Equal(["B-1", "T"], workbook.Entries.Select(entry => entry.Mark));
        Assert.Equal(
            new TorsionBlock
            {
                Mark = "T",
                Shape = HollowShape.Triangle,
                Width = 500,
                Height = 600,
                Wall = 60,
                TopWall = 70,
                CrackSpacing = 400,
                Torque = 10e6,
                Concrete = ConcreteClass.Named("B25"),
                ElasticModulus = 28_000,
                Length = 3000,
                TwistLimit = 0.01,
                UncrackedDepth = 120,
                BendingFactor = 0.3,
                TorsionFactor = 0.4,
                ShearFactor = 0.5,
                ExtensionFactor = 0.6,
            },
            workbook.Entries[1].Member! with { Origin = null });
    }

    [Fact]
    public void The_project_sheet_fills_the_title_block()
    {
        Workbook workbook = Book(Header, Usual()).With("Проект", "Объект:|Склад", "Шифр|12-КЖ", "Стадия||Р", "Организация|Бюро", "Разработал|А", "Проверил|Б", "ГИП|В", "Дата|5.03.2026", "Изм.|2").Read();

        Assert.Empty(workbook.Problems);
        Assert.Equal(
            new ProjectInfo { Name = "Склад", Code = "12-КЖ", Stage = "Р", Organization = "Бюро", Author = "А", Checker = "Б", Approver = "В", Date = new(2026, 3, 5), Revision = "2" },
            workbook.Project);
    }

    [Fact]
    public void The_date_falls_back_to_the_workbooks_properties_and_then_to_none()
    {
        ClosedXML.Excel.XLWorkbook book = Book(Header, Usual()).With("Project", "Project|Code|Date", "Shed|12|spring");
        book.Properties.Modified = new DateTime(2021, 7, 9, 12, 0, 0, DateTimeKind.Utc);

        Assert.Equal(new ProjectInfo { Name = "Shed", Code = "12", Date = new(2021, 7, 9), DateText = "spring" }, book.Read().Project);
        Assert.Null(ReadCsv(Header, Usual()).Project.Date);
    }
}
