source_filename = "paper_8_entity_overrides.f90"

@main..x8a = internal global [1372 x i8] zeroinitializer, align 64

define i32 @main(i32 %argument.count, ptr %argument.values) nounwind {
entry:
  call void @fdl_start(i32 %argument.count, ptr %argument.values)
  %.2 = call ptr @fdl_write_unit(ptr @.const.9324e2c86b5c327d, i64 6, ptr @.const.3c786ddaab32b969, i64 10, i32 0)
  call void @fdl_write_integer(ptr %.2, i64 3, i32 4)
  br label %loop.2
loop.2:
  %.6 = phi i64 [ 0, %entry ], [ %.15, %body.3 ]
  %.7 = icmp slt i64 %.6, 3
  br i1 %.7, label %body.3, label %done.4
body.3:
  %.10 = mul nsw i64 %.6, 4
  %.11 = getelementptr inbounds i8, ptr @.const.08ce2db11f7747b6, i64 %.10
  %.12 = load i32, ptr %.11, align 4
  %.13 = sext i32 %.12 to i64
  call void @fdl_write_integer(ptr %.2, i64 %.13, i32 4)
  %.15 = add nsw i64 %.6, 1
  br label %loop.2
done.4:
  call void @fdl_write_integer(ptr %.2, i64 1, i32 4)
  call void @fdl_write_integer(ptr %.2, i64 10, i32 4)
  %.20 = call i32 @fdl_write_end(ptr %.2, ptr null, i64 0)
  br label %return.1
return.1:
  call void @fdl_finish()
  ret i32 0
}

@.const.3c786ddaab32b969 = private unnamed_addr constant [10 x i8] c"(*(1x,i0))", align 1
@.const.9324e2c86b5c327d = private unnamed_addr constant [31 x i8] c"paper_8_entity_overrides.f90:4\00", align 1
@.const.08ce2db11f7747b6 = private unnamed_addr constant [3 x i32] [i32 7, i32 7, i32 7], align 4

declare void @fdl_start(i32, ptr) nounwind
declare ptr @fdl_write_unit(ptr, i64, ptr, i64, i32) nounwind
declare void @fdl_write_integer(ptr, i64, i32) nounwind
declare i32 @fdl_write_end(ptr, ptr, i64) nounwind
declare void @fdl_finish() nounwind
