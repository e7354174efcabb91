source_filename = "paper_3_default_lower.f90"

@main..x3 = internal global [1920 x i8] zeroinitializer, align 64

define i32 @main(i32 %argument.count, ptr %argument.values) nounwind {
entry:
  %total = alloca i32, align 4
  call void @fdl_start(i32 %argument.count, ptr %argument.values)
  br label %loop.2
loop.2:
  %.3 = phi i64 [ 0, %entry ], [ %.9, %body.3 ]
  %.4 = icmp slt i64 %.3, 1920
  br i1 %.4, label %body.3, label %done.4
body.3:
  %.7 = getelementptr inbounds i8, ptr @main..x3, i64 %.3
  call void @llvm.memmove.p0.p0.i64(ptr %.7, ptr @.const.e162fa4595a4460f, i64 1, i1 false)
  %.9 = add nsw i64 %.3, 1
  br label %loop.2
done.4:
  call void @llvm.memmove.p0.p0.i64(ptr getelementptr (i8, ptr @main..x3, i64 1919), ptr @.const.497c807e8d975b1a, i64 1, i1 false)
  %.13 = call ptr @fdl_write_unit(ptr @.const.08d86f32f8414c38, i64 6, ptr @.const.3c786ddaab32b969, i64 10, i32 0)
  br label %loop.5
loop.5:
  %.16 = phi i64 [ 0, %done.4 ], [ %.25, %body.6 ]
  %.17 = icmp slt i64 %.16, 2
  br i1 %.17, label %body.6, label %done.7
body.6:
  %.20 = mul nsw i64 %.16, 4
  %.21 = getelementptr inbounds i8, ptr @.const.0411616fb17aa895, i64 %.20
  %.22 = load i32, ptr %.21, align 4
  %.23 = sext i32 %.22 to i64
  call void @fdl_write_integer(ptr %.13, i64 %.23, i32 4)
  %.25 = add nsw i64 %.16, 1
  br label %loop.5
done.7:
  br label %loop.8
loop.8:
  %.30 = phi i64 [ 0, %done.7 ], [ %.39, %body.9 ]
  %.31 = icmp slt i64 %.30, 2
  br i1 %.31, label %body.9, label %done.10
body.9:
  %.34 = mul nsw i64 %.30, 4
  %.35 = getelementptr inbounds i8, ptr @.const.fd12b05d0d8dcc38, i64 %.34
  %.36 = load i32, ptr %.35, align 4
  %.37 = sext i32 %.36 to i64
  call void @fdl_write_integer(ptr %.13, i64 %.37, i32 4)
  %.39 = add nsw i64 %.30, 1
  br label %loop.8
done.10:
  call void @fdl_write_integer(ptr %.13, i64 1, i32 4)
  store i32 0, ptr %total, align 4
  br label %loop.11
loop.11:
  %.47 = phi i64 [ 0, %done.10 ], [ %.61, %body.12 ]
  %.48 = icmp slt i64 %.47, 1920
  br i1 %.48, label %body.12, label %done.13
body.12:
  %.51 = load i32, ptr %total, align 4
  %.52 = getelementptr inbounds i8, ptr @main..x3, i64 %.47
  %.53 = load i8, ptr %.52, align 1
  %.54 = zext i8 %.53 to i32
  %.55 = load i8, ptr @.const.e162fa4595a4460f, align 1
  %.56 = zext i8 %.55 to i32
  %.57 = icmp eq i32 %.54, %.56
  %.58 = zext i1 %.57 to i32
  %.59 = add nsw i32 %.51, %.58
  store i32 %.59, ptr %total, align 4
  %.61 = add nsw i64 %.47, 1
  br label %loop.11
done.13:
  %.64 = load i32, ptr %total, align 4
  %.65 = sext i32 %.64 to i64
  call void @fdl_write_integer(ptr %.13, i64 %.65, i32 4)
  %.67 = call i32 @fdl_write_end(ptr %.13, ptr null, i64 0)
  %.68 = call ptr @fdl_write_unit(ptr @.const.e19e8c18003c4d0c, i64 6, ptr @.const.e98b61ebca6daf95, i64 4, i32 0)
  br label %loop.14
loop.14:
  %.71 = phi i64 [ 0, %done.13 ], [ %.77, %body.15 ]
  %.72 = icmp slt i64 %.71, 2
  br i1 %.72, label %body.15, label %done.16
body.15:
  %.75 = getelementptr inbounds i8, ptr getelementptr (i8, ptr @main..x3, i64 1918), i64 %.71
  call void @fdl_write_character(ptr %.68, ptr %.75, i64 1)
  %.77 = add nsw i64 %.71, 1
  br label %loop.14
done.16:
  %.80 = call i32 @fdl_write_end(ptr %.68, ptr null, i64 0)
  br label %return.1
return.1:
  call void @fdl_finish()
  ret i32 0
}

@.const.e162fa4595a4460f = private unnamed_addr constant [1 x i8] c".", align 1
@.const.497c807e8d975b1a = private unnamed_addr constant [1 x i8] c"z", align 1
@.const.3c786ddaab32b969 = private unnamed_addr constant [10 x i8] c"(*(1x,i0))", align 1
@.const.08d86f32f8414c38 = private unnamed_addr constant [28 x i8] c"paper_3_default_lower.f90:6\00", align 1
@.const.0411616fb17aa895 = private unnamed_addr constant [2 x i32] [i32 1, i32 1], align 4
@.const.fd12b05d0d8dcc38 = private unnamed_addr constant [2 x i32] [i32 80, i32 24], align 4
@.const.e98b61ebca6daf95 = private unnamed_addr constant [4 x i8] c"(2a)", align 1
@.const.e19e8c18003c4d0c = private unnamed_addr constant [28 x i8] c"paper_3_default_lower.f90:7\00", align 1

declare void @fdl_start(i32, ptr) nounwind
declare void @llvm.memmove.p0.p0.i64(ptr, ptr, i64, i1) nounwind
declare ptr @fdl_write_unit(ptr, i64, ptr, i64, i32) nounwind
declare void @fdl_write_integer(ptr, i64, i32) nounwind
declare i32 @fdl_write_end(ptr, ptr, i64) nounwind
declare void @fdl_write_character(ptr, ptr, i64) nounwind
declare void @fdl_finish() nounwind
